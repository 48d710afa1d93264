import { styleText } from "node:util";

export type Style = "bold" | "dim" | "red" | "green" | "yellow" | "cyan";

/** The text must already be `visible`. */
export type Paint = (style: Style, text: string) => string;

export const unpainted: Paint = (_, text) => text;

/** Colours go only to a terminal, and never with NO_COLOR. */
export function paintFor(stream: NodeJS.WriteStream, env: NodeJS.ProcessEnv): Paint {
  if (!stream.isTTY || env.NO_COLOR || env.TERM === "dumb") return unpainted;
  return (style, text) => text && styleText(style, text, { validateStream: false });
}
