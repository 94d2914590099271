/** The targets that compare two implementations. They are apart from the rest, so that `--help` loads no generator. */
export const TARGET_NAMES = ["math", "os", "io", "debug", "source", "strings", "programs"] as const;
export type TargetName = (typeof TARGET_NAMES)[number];
