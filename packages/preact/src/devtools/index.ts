export { RouteInspector, type RouteInspectorProps } from "./route-inspector.js";
