declare module "*.css?inline" {
  const text: string;
  export default text;
}

declare module "virtual:column-labels/*" {
  const labels: Record<string, string>;
  export default labels;
}

declare module "virtual:catalogue/*" {}
