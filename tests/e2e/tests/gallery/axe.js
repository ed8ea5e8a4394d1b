// The body of an async function: gives axe-core's serious and critical findings as text.

// Text that is fading in would be measured half transparent.
for (const animation of document.getAnimations()) {
  if (animation.playbackRate && Number.isFinite(animation.effect.getComputedTiming().endTime)) animation.finish();
}

// Of a thousand like tiles, the first few dozen say it all.
const context = { exclude: ["#demo :nth-child(n + 41)"] };
const { violations } = await axe.run(context, { resultTypes: ["violations"], preload: false, iframes: false });
return violations
  .filter(({ impact }) => impact === "serious" || impact === "critical")
  .map(({ id, nodes }) => `axe ${id}, ${nodes.length} times: ${nodes[0].html} ${nodes[0].failureSummary}`);
