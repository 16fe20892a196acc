import type { WebDriver } from 'selenium-webdriver';

/** Runs in the page, with a screenshot of it. */
async function measureInPage( png: string ) {
	const picture = new Image();
	picture.src = `data:image/png;base64,${ png }`;
	await picture.decode();
	const canvas = new OffscreenCanvas( picture.width, picture.height );
	const context = canvas.getContext( '2d' )!;
	context.drawImage( picture, 0, 0 );

	return [ ...document.querySelectorAll( '.flyleaf-stars[style$=":5"]' ) ]
		.map( ( stars ) => stars.getBoundingClientRect() )
		.filter( ( { top, bottom } ) => top > 0 && bottom < window.innerHeight )
		.map( ( { left, right, top, height } ) => {
			const ink = ( x: number ) => {
				const { data } = context.getImageData( x, top - 1, 1, height );
				// The first row is above the stars, so it is the background.
				return data.reduce(
					( sum, value, i ) =>
						sum + Math.abs( value - data[ i % 4 ] ),
					0
				);
			};
			const columns = Array.from(
				{ length: Math.round( right ) - Math.round( left ) + 2 },
				( _, i ) => ink( Math.round( left ) - 1 + i )
			);
			const total = columns.reduce( ( sum, each ) => sum + each );
			const centre =
				columns.reduce( ( sum, each, i ) => sum + each * i, 0 ) / total;

			return Math.abs( centre - ( columns.length - 1 ) / 2 );
		} );
}

/**
 * How far, in pixels, the ink of each full rating on screen is from the middle of its box. Five whole stars are
 * symmetrical. Stars that are drawn too wide or too narrow, so that the last is cut or a sixth begins, are not.
 *
 * @param driver The browser.
 */
export async function starOffsets( driver: WebDriver ): Promise< number[] > {
	return driver.executeScript( measureInPage, await driver.takeScreenshot() );
}
