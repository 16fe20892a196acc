/**
 * Writes languages/flyleaf.pot, from which translations are made.
 */
import { main, print } from './cli';
import { TEMPLATE, writeTemplate } from './i18n/template';

main( async () => {
	print( `Wrote ${ TEMPLATE }: ${ writeTemplate() } strings.` );
} );
