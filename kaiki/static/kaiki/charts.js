// Draws the figures that the server put beside each .chart.
const { fontFamily, color } = getComputedStyle(document.body);

for (const chart of document.querySelectorAll(".chart")) {
  const { data, layout } = JSON.parse(chart.nextElementSibling.textContent);
  const config = {
    responsive: true,
    locale: document.documentElement.lang,
    displaylogo: false,
    // Survey data must not leave this server.
    showSendToCloud: false,
    modeBarButtons: [["toImage"]],
    toImageButtonOptions: { filename: chart.parentElement.id, scale: 2 },
  };
  Plotly.newPlot(chart, data, { font: { family: fontFamily, color, size: 13 }, dragmode: false, ...layout }, config);
}

// Paper has its own width, and the browser does not wait for a responsive chart to follow.
const PRINTED = { half: 318, whole: 664, height: 230, tall: 600 };
function resizeAll(sizeOf) {
  for (const chart of document.querySelectorAll(".chart")) Plotly.relayout(chart, sizeOf(chart));
}
addEventListener("beforeprint", () =>
  resizeAll((chart) => ({
    width: chart.closest(".across") ? PRINTED.whole : PRINTED.half,
    height: chart.closest(".tall") ? PRINTED.tall : PRINTED.height,
    "font.size": 10,
  })),
);
addEventListener("afterprint", () => resizeAll(() => ({ width: null, height: null, autosize: true, "font.size": 13 })));
