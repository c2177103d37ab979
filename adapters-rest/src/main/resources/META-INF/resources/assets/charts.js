// Draws each element with a data-chart, which the class Chart wrote. Colours come from charts.css.
const DAY = 86_400;
const FEW = 12;
const FONT = `12px ${getComputedStyle(document.body).fontFamily}`;
const css = getComputedStyle(document.documentElement);
const colour = (style) => css.getPropertyValue(`--${style}`).trim();

// No two styles of one chart differ by colour alone.
const LINES = {
  demand: { width: 1.25 },
  forecast: { width: 2.25 },
  yardstick: { width: 1.5, dash: [6, 4] },
  limit: { width: 1, dash: [6, 4] },
  "year-0": { width: 1.75 },
  "year-1": { width: 1.25, dash: [7, 3] },
  "year-2": { width: 1.25, dash: [2, 3] },
  "year-3": { width: 1, dash: [9, 3, 2, 3] },
  "year-4": { width: 0.75 },
};
const DOTS = { alarm: "solid", seasonal: "solid", "one-off": "hollow" };
const STRIPS = { promotion: 0, closed: 1 };

const number = (value) => value.toLocaleString("en", { maximumFractionDigits: Math.abs(value) >= 100 ? 0 : 2 });
const PARTS = { weekday: "short", day: "numeric", month: "short", year: "numeric" };
const dateFormat = new Intl.DateTimeFormat("en-US", { timeZone: "UTC", ...PARTS });

// The named parts, in the order in which the rest of the page writes dates.
function date(seconds, ...names) {
  const parts = dateFormat.formatToParts(seconds * 1000);
  return names.map((name) => parts.find((part) => part.type === name).value).join(" ");
}

function seriesOf(trace) {
  const stroke = colour(trace.style);
  if (trace.style in DOTS) {
    const fill = DOTS[trace.style] === "solid" ? stroke : colour("surface");
    return { stroke, paths: () => null, points: { show: true, size: 6, width: 1.25, fill } };
  }
  if (trace.style === "arrival") {
    return { stroke, fill: stroke, width: 0, paths: uPlot.paths.bars({ size: [0.4, 12] }), points: { show: false } };
  }
  if (trace.low.length) {
    return { stroke, width: 0, points: { show: false } };
  }
  // A value between two gaps has no line to show it.
  const alone = (plot, index) => {
    const known = [...plot.data[index].keys()].filter((at) => plot.data[index][at] !== undefined);
    return known.filter((at, place) => trace.y[place] !== null && trace.y[place - 1] == null && trace.y[place + 1] == null);
  };
  const shown = trace.x.length <= FEW && trace.style === "forecast" ? { show: true } : { show: false, filter: alone };
  return { stroke, ...LINES[trace.style], points: { ...shown, size: 5, fill: stroke } };
}

function drawMarks(plot, marks, step) {
  const { ctx, bbox } = plot;
  const pixel = uPlot.pxRatio;
  ctx.save();
  ctx.beginPath();
  ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
  ctx.clip();
  for (const mark of marks) {
    const left = plot.valToPos(mark.from * DAY - step / 2, "x", true);
    const width = Math.max(pixel, plot.valToPos(mark.to * DAY + step / 2, "x", true) - left);
    ctx.fillStyle = colour(mark.style);
    if (mark.style === "holiday") {
      const middle = left + width / 2;
      ctx.fill(new Path2D(`M${middle - 4 * pixel} ${bbox.top}h${8 * pixel}l${-4 * pixel} ${7 * pixel}z`));
    } else if (mark.style in STRIPS) {
      ctx.fillRect(left, bbox.top + (9 + 6 * STRIPS[mark.style]) * pixel, width, 4 * pixel);
    } else {
      ctx.fillRect(left, bbox.top, width, bbox.height);
    }
  }
  const zero = plot.valToPos(0, "y", true);
  ctx.fillStyle = colour("baseline");
  ctx.fillRect(bbox.left, Math.round(zero) - pixel, bbox.width, pixel);
  ctx.restore();
}

function readout(chart, seconds) {
  const day = seconds / DAY;
  const values = chart.traces.flatMap((trace) => {
    const at = trace.x.indexOf(day);
    if (trace.y[at] == null || trace.style === "limit") return [];
    return `${trace.label} ${trace.low.length ? `${number(trace.low[at])} to ` : ""}${number(trace.y[at])}`;
  });
  const marks = chart.marks.filter((mark) => mark.from <= day && day <= mark.to).map((mark) => mark.label);
  const parts = chart.yearless ? ["day", "month"] : Object.keys(PARTS);
  return [date(seconds, ...parts), ...values, ...marks].join("  ·  ");
}

function axesOf(chart) {
  const common = { font: FONT, labelFont: FONT, stroke: colour("muted"), ticks: { show: false } };
  const dates = (plot, ticks, axis, space, step) => {
    const parts = step < 28 * DAY ? ["day", "month"] : chart.yearless ? ["month"] : ["month", "year"];
    return ticks.map((tick) => date(tick, ...parts));
  };
  const grid = { stroke: colour("grid"), width: 1 };
  const steps = [1, 2, 7, 14, 30, 60, 90, 180, 365, 730, 1825, 3650].map((days) => days * DAY);
  const widest = (plot, labels) => 14 + 7 * Math.max(2, ...(labels ?? []).map((label) => label.length));
  return [
    { ...common, values: dates, incrs: chart.yearless ? steps.slice(4) : steps, space: chart.yearless ? 40 : 76, size: 28, grid: { show: false } },
    { ...common, label: chart.unit, labelSize: 18, size: widest, values: (plot, ticks) => ticks.map(number), grid },
  ];
}

function draw(element) {
  const chart = JSON.parse(element.dataset.chart);
  const figure = element.closest("figure");
  if (!chart.traces.length) return;

  // Bands and bars go first, so that lines lie on top of them.
  const isBehind = (trace) => trace.low.length > 0 || trace.style === "arrival";
  const tables = [], series = [{}], bands = [];
  for (const trace of [...chart.traces.filter(isBehind).reverse(), ...chart.traces.filter((one) => !isBehind(one))]) {
    const edges = trace.low.length ? [trace.y, trace.low] : [trace.y];
    if (trace.low.length) bands.push({ series: [series.length, series.length + 1], fill: colour(trace.style) });
    tables.push([trace.x.map((day) => day * DAY), ...edges]);
    edges.forEach(() => series.push(seriesOf(trace)));
  }
  const data = uPlot.join(tables);
  const times = data[0];
  const longest = tables.map(([x]) => x).reduce((one, other) => (other.length > one.length ? other : one));
  const step = longest.length > 1 ? (longest.at(-1) - longest[0]) / (longest.length - 1) : DAY;
  const whole = figure.querySelector("[data-whole]");
  const span = () => ({ min: (whole && !whole.checked ? chart.from * DAY : times[0]) - step / 2, max: times.at(-1) + step / 2 });
  const size = () => ({ width: element.clientWidth, height: element.clientHeight });

  const plot = new uPlot({
    ...size(),
    series,
    bands,
    axes: axesOf(chart),
    legend: { show: false },
    padding: [6, 16, 0, 0],
    tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
    scales: { y: { range: (self, low, high) => uPlot.rangeNum(Math.min(0, low), Math.max(0, high) || 1, 0.12, true) } },
    cursor: { y: false, points: { show: false }, bind: { dblclick: (self) => () => self.setScale("x", span()) } },
    hooks: {
      drawAxes: [(self) => drawMarks(self, chart.marks, step)],
      setCursor: [({ cursor }) => (figure.querySelector(".readout").textContent = cursor.idx == null ? "" : readout(chart, times[cursor.idx]))],
    },
  }, data, element);
  plot.setScale("x", span());

  whole?.addEventListener("change", () => plot.setScale("x", span()));
  element.addEventListener("keydown", (event) => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const next = times[plot.cursor.idx == null ? times.length - 1 : plot.cursor.idx + move];
    if (move && next >= plot.scales.x.min) {
      event.preventDefault();
      plot.setCursor({ left: plot.valToPos(next, "x"), top: 0 });
    }
  });
  const resizing = new ResizeObserver(() => plot.setSize(size()));
  resizing.observe(element);
  element.addEventListener("htmx:beforeCleanupElement", () => {
    resizing.disconnect();
    plot.destroy();
  }, { once: true });
}

const drawNew = () => document.querySelectorAll("[data-chart]:empty").forEach(draw);
document.body.addEventListener("htmx:afterSwap", drawNew);
drawNew();
