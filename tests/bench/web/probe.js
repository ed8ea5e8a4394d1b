// Gives the driver its instruments. The subject is imported afterwards.
import * as cost from "./cost.js";
import * as pictures from "./pictures.js";

Object.assign(window, { cost, pictures });
