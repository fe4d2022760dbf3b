export const ICONS = {
  chat: "M3 4h14v10H9l-4 3v-3H3zM7 7.5h6M7 10.5h4",
  send: "M10 16V4M5 9l5-5 5 5",
  stop: "M6 6h8v8H6z",
  close: "m5 5 10 10M15 5 5 15",
  again: "M4 10a6 6 0 1 0 2-4.5L4 7.5M4 3.5v4h4",
  next: "M4 10h12m-5-5 5 5-5 5",
  fresh: "M10 4v12M4 10h12",
};
