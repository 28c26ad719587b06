/** What the draw code remembers of an executable. */
export class ProgramDrawCache {}
