export { linkChart, type ChartLink, type LinkedChart } from './link-chart.js';
