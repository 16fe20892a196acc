import type { BrowserContext } from '@playwright/test';
import type { Site } from '../../../tools/site';

/** Collects the browser errors and PHP log lines of one test. */
export class Problems {
	private browserErrors: string[] = [];
	private expected: ( string | RegExp )[] = [];
	private logOffsets = new Map< Site, number >();

	watchBrowser( context: BrowserContext ) {
		context.on( 'console', ( message ) => {
			if ( message.type() === 'error' ) {
				this.browserErrors.push(
					`${ message.text() } (${ message.location().url })`
				);
			}
		} );
		context.on( 'weberror', ( event ) => {
			const { message, stack } = event.error();
			this.browserErrors.push( stack || message );
		} );
	}

	watchSite( site: Site ) {
		this.logOffsets.set( site, site.readDebugLog().length );
	}

	allow( pattern: string | RegExp ) {
		this.expected.push( pattern );
	}

	list(): string[] {
		const isExpected = ( error: string ) =>
			this.expected.some( ( pattern ) =>
				typeof pattern === 'string'
					? error.includes( pattern )
					: error.search( pattern ) >= 0
			);
		const logged = [ ...this.logOffsets ].map( ( [ site, offset ] ) =>
			site.readDebugLog().slice( offset )
		);
		return [
			...this.browserErrors.filter( ( error ) => ! isExpected( error ) ),
			...logged.filter( Boolean ),
		];
	}
}
