import { FAINTEST, numberRulesOf, SCALAR_CHANNELS, type ScalarChannel } from '#core'

const blendOf = (channel: ScalarChannel) => {
  const share = numberRulesOf(channel).blend === 'family' ? 'familyMix' : 'uMix'
  return `item.${channel} = mix(before.${channel}, item.${channel}, ${share});`
}

/** Defines `readItem` for a display of two keyframes, by the rules of `RowReader`. */
export const blendRows = () => /* glsl */ `
uniform float uMix;

vec4 nearerTurn(vec4 to, vec4 best, vec4 other) {
  return abs(dot(to, other)) > abs(dot(to, best)) ? other : best;
}

bool readItem(int index, out Item item) {
  Item before;
  bool showsBefore = readFrom(index, before);
  bool showsAfter = readTo(index, item);
  // A place on another ramp than that of the "to" keyframe means nothing to the caller.
  if (!uSameRamp) before.ramp = -1.0;
  if (!showsBefore || !showsAfter) {
    if (showsBefore) item = before;
    item.color.a *= showsAfter ? uMix : 1.0 - uMix;
    return (showsBefore || showsAfter) && item.color.a >= ${FAINTEST};
  }

  bool jumps = uCategoricalShapes || min(before.shape, item.shape) < 0.0;
  float familyMix = jumps ? step(0.5, uMix) : uMix;
  ${SCALAR_CHANNELS.map(blendOf).join('\n  ')}
#if PARAMETERS > 0
  for (int k = 0; k < PARAMETERS; k++) {
    item.parameters[k] = mix(before.parameters[k], item.parameters[k], familyMix);
  }
#endif

  item.color = mix(before.color, item.color, uMix);
  item.ramp = min(before.ramp, item.ramp) >= 0.0 ? mix(before.ramp, item.ramp, uMix) : -1.0;
  if (item.ramp >= 0.0) item.color.rgb = fetchColor(uToPalette, int(item.ramp)).rgb;

#ifdef TURNED
  vec4 turn = item.turn;
#ifdef SYMMETRIC
  turn = nearerTurn(before.turn, turn, item.turn.wzyx * vec4(1.0, 1.0, -1.0, -1.0));
  turn = nearerTurn(before.turn, turn, item.turn.zwxy * vec4(-1.0, 1.0, 1.0, -1.0));
  turn = nearerTurn(before.turn, turn, item.turn.yxwz * vec4(1.0, -1.0, 1.0, -1.0));
#endif
  item.turn = normalize(mix(before.turn, dot(before.turn, turn) < 0.0 ? -turn : turn, uMix));
#endif
  return true;
}`
