/** Sends the page's examples, and opens a reply's schema when a link points to it. */
export const SCRIPT: string = `const MAX_SHOWN_CHARS = 100000;

async function send(form) {
  const { address, body, stream } = form.elements;
  const [status, reply] = form.querySelectorAll("output, pre");
  const started = performance.now();
  status.value = "Sending…";
  try {
    const response = await fetch(address.value, {
      method: form.dataset.method,
      headers: { accept: stream?.checked ? "text/event-stream" : "*/*", ...(body && { "content-type": "application/json" }) },
      body: body?.value,
    });
    const text = await response.text();
    const isJson = /json(; charset=utf-8)$|problem/.test(response.headers.get("content-type") ?? "");
    const shown = isJson ? JSON.stringify(JSON.parse(text), null, 2) : text;
    status.value = response.status + " in " + Math.round(performance.now() - started) + " ms";
    reply.textContent = shown.length > MAX_SHOWN_CHARS ? shown.slice(0, MAX_SHOWN_CHARS) + "\\n… (cut short here)" : shown;
    reply.hidden = false;
  } catch (error) {
    status.value = "No reply: " + error.message;
    reply.hidden = true;
  }
}

function openTarget() {
  document.getElementById(location.hash.slice(1))?.closest("details")?.setAttribute("open", "");
}

addEventListener("submit", (event) => {
  event.preventDefault();
  send(event.target);
});
addEventListener("hashchange", openTarget);
openTarget();
`;
