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
