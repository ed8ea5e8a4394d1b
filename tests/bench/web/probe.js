// Gives the driver its instruments. The subject is imported afterwards.
import * as cost from "./cost.js";
import * as hero from "./hero.js";
import * as photos from "./photos.js";
import * as pictures from "./pictures.js";

Object.assign(window, { cost, hero, photos, pictures });
