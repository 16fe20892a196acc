const SHEETS = 'style, link[rel=stylesheet]';

/** The enabled stylesheets. The router keeps those of other pages, switched off. */
export const activeSheets = () =>
	[ ...document.querySelectorAll< HTMLStyleElement >( SHEETS ) ].filter(
		( { sheet } ) =>
			sheet && ! sheet.disabled && sheet.media.mediaText !== 'preload'
	);

/**
 * Adds the stylesheets that another page has and this one lacks, which the
 * router of WordPress 6.8 does not do.
 *
 * @param page The other page.
 */
export async function adoptStyles( page: Document ) {
	const present = [ ...document.querySelectorAll( SHEETS ) ];
	const loading: Promise< unknown >[] = [];
	let previous: Element | undefined;

	for ( const sheet of page.querySelectorAll( SHEETS ) ) {
		const twin = present.find( ( other ) => other.isEqualNode( sheet ) );
		if ( ! twin ) {
			loading.push(
				new Promise( ( done ) => {
					sheet.addEventListener( 'load', done );
					sheet.addEventListener( 'error', done );
				} )
			);
			// The order of the sheets decides which rule wins.
			if ( previous ) {
				previous.after( sheet );
			} else {
				document.head.prepend( sheet );
			}
		}
		previous = twin ?? sheet;
	}
	await Promise.all( loading );
}
