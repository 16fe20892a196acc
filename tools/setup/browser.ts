import { findBrowser, IS_ROOT } from './system';

/** How to start Chromium. Call it after `ensureSystem()`, which may be what installs the browser. */
export function launchOptions() {
	return {
		executablePath: findBrowser(),
		chromiumSandbox: ! IS_ROOT,
		args: [
			'--disable-background-networking',
			'--disable-component-update',
			'--disable-sync',
			'--disable-gpu',
			'--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1',
		],
	};
}
