/** The root's rules have no specificity, so that any class of the user's wins. */
export const LEGEND_RULES = `
:where(.glyphfield-legend){display:flex;flex-wrap:wrap;align-items:flex-start;align-content:flex-start;gap:14px 20px;
  box-sizing:border-box;font:11px/1.35 system-ui,sans-serif;text-align:start;print-color-adjust:exact}
:where(.glyphfield-legend[data-over]){padding:10px 12px;border-radius:8px;overflow:hidden auto;
  scrollbar-width:thin;pointer-events:auto;color:var(--glyphfield-ink);
  background:color-mix(in srgb,var(--glyphfield-paper) 86%,transparent)}
:where(.glyphfield-legend[data-over=side]){flex-flow:column}
:where(.glyphfield-legend[data-over=band]){width:100%;gap:8px 14px;padding:6px 8px}
.glyphfield-legend:empty{display:none}
.glyphfield-guide{flex:none;width:var(--glyphfield-guide);max-width:100%}
.glyphfield-title,.glyphfield-text{overflow:hidden;text-overflow:ellipsis;white-space:nowrap}
.glyphfield-title{font-weight:600;margin-bottom:4px}
.glyphfield-title,.glyphfield-notes>*,.glyphfield-key>.glyphfield-text,.glyphfield-guide>.glyphfield-hint{width:fit-content;max-width:100%}
.glyphfield-hint,.glyphfield-notes{opacity:.78;overflow-wrap:anywhere}
.glyphfield-notes{flex:none;width:var(--glyphfield-guide);max-width:100%;display:grid;gap:3px}
[data-over=band]>.glyphfield-notes{width:100%}
.glyphfield-strip{position:relative;direction:ltr}
.glyphfield-strip>*{position:absolute;top:0;transform:translateX(-50%);white-space:nowrap}
.glyphfield-labels{height:1.35em;margin-top:2px;opacity:.78}
.glyphfield-ramp{display:block;height:10px;image-rendering:pixelated}
.glyphfield-marks{height:3px}
.glyphfield-marks>*{width:1px;height:3px;background:currentColor;opacity:.5}
.glyphfield-items{display:flex;flex-wrap:wrap;gap:0 12px}
.glyphfield-items[data-long]{display:grid;grid-template-columns:minmax(0,1fr)}
.glyphfield-items[data-open]{max-height:220px;overflow:hidden auto;scrollbar-width:thin}
.glyphfield-item,.glyphfield-action{margin:0;padding:0;border:0;border-radius:3px;background:none;color:inherit;font:inherit;
  text-align:start;min-height:24px}
.glyphfield-item{display:flex;align-items:center;gap:6px;max-width:100%;min-width:24px}
.glyphfield-item>canvas{flex:none}
button.glyphfield-item,.glyphfield-action{cursor:pointer}
button.glyphfield-item:hover,.glyphfield-action:hover{text-decoration:underline}
.glyphfield-item[data-hidden]>:first-child{opacity:.2}
.glyphfield-item[data-hidden]>.glyphfield-text{opacity:.62;text-decoration:line-through}
.glyphfield-action{font-weight:600;opacity:.78;margin-inline-end:12px}
.glyphfield-swatch{flex:none;width:13px;height:13px;border-radius:2px;forced-color-adjust:none}
.glyphfield-cells{display:flex;justify-content:space-between;text-align:center}
.glyphfield-cells canvas{display:block;margin:auto}
.glyphfield-lobes{position:relative;margin:auto}
.glyphfield-lobes>span{position:absolute;transform:translate(-50%,-50%);font-weight:600;min-width:1.35em;padding:0 2px;
  box-sizing:border-box;border-radius:7px;text-align:center;color:#fff;background:#454a52}
.glyphfield-key{display:grid;grid-template-columns:auto minmax(0,1fr) auto;gap:1px 6px;margin:4px 0}`
