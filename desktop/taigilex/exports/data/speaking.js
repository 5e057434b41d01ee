"use strict";
// A word is a stretch of its sentence's clip, so it has the tone that it has there.
let context, source, latest;
const FADE = 0.01;

function decoded(clip) {
  const text = atob(document.getElementById("clip" + clip).textContent);
  const bytes = Uint8Array.from(text, (character) => character.charCodeAt(0));
  return new Promise((done, failed) => context.decodeAudioData(bytes.buffer, done, failed));
}

async function play(element) {
  // Without this, an iPhone's silent switch mutes the page.
  if (navigator.audioSession) navigator.audioSession.type = "playback";
  context = context || new (window.AudioContext || window.webkitAudioContext)();
  context.resume();
  const request = (latest = {});
  const buffer = await decoded(element.dataset.clip);
  if (request !== latest) return;
  if (source) source.stop();
  const at = element.dataset.at;
  const [start, end] = at ? at.split(" ").map(Number) : [0, buffer.duration];
  const now = context.currentTime, length = end - start + FADE, volume = context.createGain();
  volume.gain.setValueAtTime(0, now);
  volume.gain.linearRampToValueAtTime(1, now + FADE);
  volume.gain.setValueAtTime(1, now + length - FADE);
  volume.gain.linearRampToValueAtTime(0, now + length);
  volume.connect(context.destination);
  const playing = (source = context.createBufferSource());
  playing.buffer = buffer;
  playing.connect(volume);
  playing.onended = () => source === playing && light([]);
  light(at ? [element] : document.querySelectorAll(`[data-clip="${element.dataset.clip}"]`));
  playing.start(now, start, length);
}

function light(elements) {
  document.querySelectorAll(".playing").forEach((each) => each.classList.remove("playing"));
  elements.forEach((each) => each.classList.add("playing"));
}

document.addEventListener("click", (event) => {
  const element = event.target.closest("[data-clip]");
  if (element) play(element);
});
document.addEventListener("keydown", (event) => {
  if (event.target.matches("ruby[data-clip]") && (event.key === "Enter" || event.key === " ")) {
    event.preventDefault();
    play(event.target);
  }
});
