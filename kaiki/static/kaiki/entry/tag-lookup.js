// Shows the fish that a typed tag code names, and the zone of the typed place.
import { element } from "../dom.js";
import { fill, wordKey } from "./words.js";

const PAUSE_MS = 200;
const box = document.getElementById("tag-lookup");
const text = box.dataset;
const zones = JSON.parse(document.getElementById("zones").textContent);
const [code, place] = ["tag_code", "place"].map((name) => document.getElementById(`field-${name}`));
const [aboutFish, aboutPlace] = [element("div"), element("p")];
box.append(aboutFish, aboutPlace);
let waiting;

function describe(fish) {
  const traits = [text[fish.sex], fish.fork_length && `${fish.fork_length} cm`, fish.age && fill(text.age, fish)];
  return [fill(text.found, fish), traits.filter(Boolean).join(", ")].join(" ");
}

function choice(fish) {
  const button = element("button", { type: "button", class: "button", title: describe(fish) }, fish.tag_code);
  button.addEventListener("click", () => {
    code.value = fish.tag_code;
    code.dispatchEvent(new Event("input", { bubbles: true }));
  });
  return button;
}

function notice({ fish, recapture, near_matches: near }) {
  const taken = recapture && String(recapture.id) !== text.own ? ` ${fill(text.taken, recapture)}` : "";
  if (fish) return element("p", { class: `notice ${taken ? "bad" : "good"}` }, describe(fish) + taken);
  const choices = near.length ? [element("p", { class: "actions" }, text.near, ...near.map(choice))] : [];
  return element("div", { class: "notice unsure" }, text.missing + taken, ...choices);
}

async function lookUp() {
  const typed = code.value;
  // The look-up is a help only. Without a connection the save will say what is wrong.
  const response = typed.trim() && (await fetch(`${text.api}?tag_code=${encodeURIComponent(typed)}`).catch(() => null));
  const found = response?.ok && (await response.json());
  if (typed === code.value) aboutFish.replaceChildren(found ? notice(found) : "");
}

function showZone() {
  const key = wordKey(place.value);
  aboutPlace.textContent = key && fill(text.zone, { zone: Object.hasOwn(zones, key) ? zones[key] : text.elsewhere });
}

code.addEventListener("input", () => {
  clearTimeout(waiting);
  waiting = setTimeout(lookUp, PAUSE_MS);
});
place.addEventListener("input", showZone);
lookUp();
showZone();
