import { library, standalone } from "../tooling/library.ts";

export default [library(), { ...standalone(), noExternal: [/./] }];
