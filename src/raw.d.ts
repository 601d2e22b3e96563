/** A file's text, inlined when the package is compiled. */
declare module '*?raw' {
  const text: string;
  export default text;
}
