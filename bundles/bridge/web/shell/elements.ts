/** Every custom element, for the view and for the panels, which may define none. */
import "@oicl/openbridge-webcomponents/dist/components/button/button.js";
import "@oicl/openbridge-webcomponents/dist/components/icon-button/icon-button.js";
import "@oicl/openbridge-webcomponents/dist/components/top-bar/top-bar.js";
import "@oicl/openbridge-webcomponents/dist/components/clock/clock.js";
import "@oicl/openbridge-webcomponents/dist/components/navigation-item/navigation-item.js";
import "@oicl/openbridge-webcomponents/dist/icons/icon-alarm-unacknowledged-iec.js";
import "@oicl/openbridge-webcomponents/dist/icons/icon-alarm-silenced-iec.js";
import "@oicl/openbridge-webcomponents/dist/icons/icon-alarm-acknowledged-iec.js";
import "@oicl/openbridge-webcomponents/dist/icons/icon-alarm-rectified-iec.js";
import "@oicl/openbridge-webcomponents/dist/icons/icon-warning-unacknowledged-iec.js";
import "@oicl/openbridge-webcomponents/dist/icons/icon-warning-silenced-iec.js";
import "@oicl/openbridge-webcomponents/dist/icons/icon-warning-acknowledged-iec.js";
import "@oicl/openbridge-webcomponents/dist/icons/icon-warning-rectified-iec.js";
import "@oicl/openbridge-webcomponents/dist/icons/icon-caution-color-iec.js";
import "@oicl/openbridge-webcomponents/dist/icons/icon-close-google.js";
import "@oicl/openbridge-webcomponents/dist/icons/icon-sound-muted.js";
import { ChartElement } from "./chart-element.ts";
import { PanelElement } from "./panel-element.ts";

customElements.define("hms-chart", ChartElement);
customElements.define("hms-panel", PanelElement);
