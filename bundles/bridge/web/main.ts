import "@oicl/openbridge-webcomponents/dist/openbridge.css";
import "./style/page.css";
import "./style/main-screen.css";
import "./shell/elements.ts";
import { render } from "lit/html.js";
import { App } from "./shell/app.ts";
import { frame } from "./shell/frame.ts";
import { sharedStyles } from "./style/shared.ts";

document.adoptedStyleSheets = [sharedStyles];
const app = new App();
app.changes.listen(() => render(frame(app), document.body));
app.start();
