export { Link, type LinkProps } from "./link.js";
export { Match, Match as default, type MatchArgs, type MatchProps } from "./match-component.js";
