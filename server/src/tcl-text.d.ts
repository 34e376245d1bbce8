/** The build imports a .tcl file as its text. */
declare module "*.tcl" {
  const text: string;
  export default text;
}
