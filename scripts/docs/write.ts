import { writeFileSync } from 'node:fs';
import { servicesPage } from './services-page.js';

writeFileSync('docs/services.md', servicesPage());
