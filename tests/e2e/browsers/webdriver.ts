/**
 * Starts the system's Firefox and WebKit. Playwright can drive only its own builds of them.
 */
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Builder } from 'selenium-webdriver';
import { startService } from '../../../tools/processes';
import { findFirefox } from '../../../tools/setup/webdriver';
import { freePort, HOST, isListening } from '../../../tools/site/ports';

const BROWSERS = {
	Firefox: {
		command: [ 'geckodriver' ],
		capabilities: {
			browserName: 'firefox',
			'moz:firefoxOptions': {
				binary: findFirefox(),
				args: [ '-headless' ],
				// Otherwise Firefox goes around a proxy that is down.
				prefs: {
					'network.proxy.failover_direct': false,
					'network.proxy.allow_bypass': false,
				},
			},
		},
	},
	WebKit: {
		command: [
			'xvfb-run',
			'--auto-servernum',
			'--server-args=-screen 0 1600x1200x24',
			'WebKitWebDriver',
		],
		capabilities: { browserName: 'MiniBrowser' },
	},
};

export type BrowserName = keyof typeof BROWSERS;

/**
 * Opens a browser that can reach only loopback.
 *
 * @param name   Which one.
 * @param folder For its profile, its caches and its driver's log.
 */
export async function openBrowser( name: BrowserName, folder: string ) {
	const { command, capabilities } = BROWSERS[ name ];
	const port = await freePort();
	const nowhere = `${ HOST }:${ await freePort() }`;

	mkdirSync( folder, { recursive: true } );
	const service = await startService(
		[ ...command, `--host=${ HOST }`, `--port=${ port }` ],
		{
			env: { HOME: folder, TMPDIR: folder },
			log: join( folder, 'driver.log' ),
			isReady: () => isListening( { host: HOST, port } ),
		}
	);
	const driver = await new Builder()
		.disableEnvironmentOverrides()
		.usingServer( `http://${ HOST }:${ port }` )
		.withCapabilities( {
			...capabilities,
			proxy: {
				proxyType: 'manual',
				httpProxy: nowhere,
				sslProxy: nowhere,
				noProxy: [ HOST ],
			},
		} )
		.build();

	return { driver, close: () => driver.quit().finally( service.stop ) };
}
