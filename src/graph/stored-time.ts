import { z } from "zod";

/** Milliseconds in the graph, and ISO text outside it. */
export const storedTime = z.number().transform((millis) => new Date(millis).toISOString());
