// Runs in the page. Finds text that is cut off, overlaps other text, or is too small to read.
(() => {
    const root = document.documentElement, faults = [];
    const charts = [...document.querySelectorAll('svg[role=img]')].filter(chart => chart.getBoundingClientRect().width > 0);
    if (document.body && root.scrollWidth > root.clientWidth) {
        faults.push(`wider than the window: ${root.scrollWidth}`);
    }

    for (const chart of charts) {
        const frame = chart.getBoundingClientRect();
        const labels = [...chart.querySelectorAll('text')].map(label => ({ text: label.textContent, box: label.getBoundingClientRect() }));
        labels.forEach(({ text, box }, i) => {
            if (box.left < frame.left - 1 || box.right > frame.right + 1 || box.top < frame.top - 1 || box.bottom > frame.bottom + 1) {
                faults.push(`clipped: ${text}`);
            }

            if (text.length > 2 && Math.min(box.width, box.height) < 11) {
                faults.push(`tiny: ${text}`);
            }

            const overlaps = ({ box: other }) =>
                Math.min(box.right, other.right) - Math.max(box.left, other.left) > 1
                    && Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top) > 1;
            faults.push(...labels.slice(i + 1).filter(overlaps).map(other => `overlap: ${text} | ${other.text}`));
        });
    }

    return { Faults: faults, Charts: charts.length, Text: document.body?.innerText ?? root.textContent };
})()
