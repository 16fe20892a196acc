const SHEETS = 'style, link[rel=stylesheet]';

/** The enabled stylesheets. The router keeps those of other pages, switched off. */
export const activeSheets = () =>
	[ ...document.querySelectorAll< HTMLStyleElement >( SHEETS ) ].filter(
		( { sheet } ) =>
			sheet && ! sheet.disabled && sheet.media.mediaText !== 'preload'
	);

// Copies, so that the rest of their page can be freed.
export const sheetsOf = ( page: Document ) =>
	[ ...page.querySelectorAll( SHEETS ) ].map( ( sheet ) =>
		document.importNode( sheet, true )
	);

/**
 * Adds the stylesheets that another page has and this one lacks, which the
 * router of WordPress 6.8 does not do.
 *
 * @param sheets   From sheetsOf().
 * @param previous The sheet of this page that they follow, if any.
 */
export async function adoptStyles( sheets: Element[], previous?: Element ) {
	const present = [ ...document.querySelectorAll( SHEETS ) ];
	const loading: Promise< unknown >[] = [];

	for ( const original of sheets ) {
		const sheet = original.cloneNode( true ) as Element;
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
