import bar from 'plotly.js/lib/bar';
import Plotly from 'plotly.js/lib/core';
import heatmap from 'plotly.js/lib/heatmap';

// The core has scatter already.
Plotly.register([bar, heatmap]);

export default Plotly;
