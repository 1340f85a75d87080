// Replays states that fslint worked out. A step lists the facts that it turns on or off.
"use strict";
const byId = (id) => document.getElementById(id);
const { start, stories } = JSON.parse(byId("data").textContent);
const groups = new Map();
for (const group of document.querySelectorAll("[data-fact]")) {
  const fact = Number(group.dataset.fact);
  if (!groups.has(fact)) groups.set(fact, []);
  groups.get(fact).push(group);
}
let holding, story, position;

function show(fact) {
  for (const group of groups.get(fact)) {
    group.classList.toggle("on", holding.has(fact));
    group.classList.toggle("off", !holding.has(fact));
  }
}

function turn(step) {
  for (const fact of story.steps[step][3]) {
    if (!holding.delete(fact)) holding.add(fact);
    show(fact);
  }
}

function goTo(step) {
  const wanted = Math.max(0, Math.min(story.steps.length - 1, step));
  while (position < wanted) turn(++position);
  while (position > wanted) turn(position--);
  const [text, , circuit] = story.steps[position];
  byId("said").textContent = `${position} / ${story.steps.length - 1}: ${text}`;
  for (const item of document.querySelectorAll(".current")) item.classList.remove("current");
  for (const item of [byId("steps").children[position], byId(`c${circuit}`)]) {
    item?.classList.add("current");
    item?.scrollIntoView({ block: "nearest" });
  }
}

function toInput(way) {
  let step = position + way;
  const isSettled = (at) => story.steps[at + 1]?.[1] ?? true;
  while (step > 0 && !isSettled(step)) step += way;
  goTo(step);
}

function choose(number) {
  story = stories[number];
  byId("story").selectedIndex = number;
  [...byId("titles").children].forEach((title, own) => (title.hidden = own !== number));
  holding = new Set(start);
  position = -1;
  for (const fact of groups.keys()) show(fact);
  for (const figure of byId("circuits").children) figure.hidden = true;
  story.circuits.forEach((circuit, order) => {
    byId(`c${circuit}`).hidden = false;
    byId(`c${circuit}`).style.order = order;
  });
  for (const mark of document.querySelectorAll("[data-suspect]")) {
    mark.style.display = Number(mark.dataset.suspect) === story.suspect ? "" : "none";
  }
  byId("steps").replaceChildren(
    ...story.steps.map(([text, isInput], step) => {
      const item = document.createElement("li");
      item.textContent = text;
      item.className = isInput ? "input" : "";
      item.onclick = () => goTo(step);
      return item;
    }),
  );
  goTo(0);
}

function follow(event) {
  const figure = byId(`c${event.target.closest("[data-coil]")?.dataset.coil}`);
  if (!figure) return;
  if (figure.hidden) figure.style.order = story.steps.length + story.circuits.length;
  figure.hidden = false;
  figure.scrollIntoView({ block: "nearest" });
  figure.focus();
}

const keys = {
  ArrowRight: () => goTo(position + 1),
  ArrowLeft: () => goTo(position - 1),
  PageDown: () => toInput(1),
  PageUp: () => toInput(-1),
  Home: () => goTo(0),
  End: () => goTo(Infinity),
  Enter: follow,
};
document.onkeydown = (event) => {
  if (!keys[event.key] || event.altKey || (event.key === "Enter" && !event.target.dataset.coil)) return;
  event.preventDefault();
  keys[event.key](event);
};
byId("first").onclick = keys.Home;
byId("back").onclick = keys.ArrowLeft;
byId("next").onclick = keys.ArrowRight;
byId("last").onclick = keys.End;
byId("circuits").onclick = follow;
byId("story").onchange = (event) => choose(event.target.selectedIndex);
// The address may end in #2.7, for step 7 of the second run.
const [number, step] = location.hash.slice(1).split(".").map(Number);
choose(stories[number - 1] ? number - 1 : 0);
goTo(step || 0);
