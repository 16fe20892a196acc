/**
 * Turns a failed request's error into a plain sentence. Runs in the browser and in Node.
 */
import { __ } from '@wordpress/i18n';

const MAX_LENGTH = 400;

const ENTITIES: Partial< Record< string, string > > = {
	amp: '&',
	lt: '<',
	gt: '>',
	quot: '"',
	apos: "'",
	nbsp: ' ',
	hellip: '…',
	ndash: '–',
	mdash: '—',
	lsquo: '‘',
	rsquo: '’',
	ldquo: '“',
	rdquo: '”',
};

export function errorMessage( error: unknown ): string {
	// REST errors are plain objects.
	const { code, message, url } = Object( error ) as Record< string, unknown >;

	// Core has already tried to renew the nonce. WordPress 6.8 rejects with the response to that.
	if (
		code === 'rest_cookie_invalid_nonce' ||
		String( url ).endsWith( 'action=rest-nonce' )
	) {
		return loggedOutMessage();
	}
	if ( code === 'internal_server_error' ) {
		return __(
			'Your site ran into a critical error. Try again. If it keeps happening, the site’s error log or your host can tell you why.',
			'flyleaf'
		);
	}
	if ( code === 'invalid_json' ) {
		return unreadableAnswer();
	}

	const fallback = __( 'Something went wrong. Try again.', 'flyleaf' );
	if ( typeof message !== 'string' ) {
		return fallback;
	}
	// Flyleaf's own messages are plain already, and may quote what a user wrote.
	if ( error instanceof Error || String( code ).startsWith( 'flyleaf_' ) ) {
		return message || fallback;
	}
	if ( /<(!doctype|html|body)\b/i.test( message ) ) {
		return unreadableAnswer();
	}

	const text = plainText( message ) || fallback;
	return text.length > MAX_LENGTH
		? `${ text.slice( 0, MAX_LENGTH ) }…`
		: text;
}

export function loggedOutMessage(): string {
	return __(
		'You have been logged out. Keep this tab open, log in again in another, then come back and try again.',
		'flyleaf'
	);
}

export function unreadableAnswer(): string {
	return __(
		'Your site’s answer could not be read. The site may be busy, or a firewall or a plugin may be in the way. Try again in a moment.',
		'flyleaf'
	);
}

// The result is only ever shown as text, so this does not have to sanitise.
function plainText( html: string ): string {
	return html
		.replace( /<(script|style)\b.*?<\/\1>|<!--.*?-->/gis, ' ' )
		.replace( /<\/?(a|b|code|em|i|span|strong)\b[^<>]*>/gi, '' )
		.replace( /<\/?[a-z][^<>]*>/gi, ' ' )
		.replace( /&(#x[\da-f]+|#\d+|[a-z]+);/gi, decodeEntity )
		.replace( /[\s\p{Cc}]+/gu, ' ' )
		.trim();
}

function decodeEntity( entity: string, name: string ): string {
	const point = Number( name.replace( '#', '0' ) );
	return point <= 0x10ffff
		? String.fromCodePoint( point )
		: ( ENTITIES[ name ] ?? entity );
}
