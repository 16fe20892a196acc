/**
 * The translation template. It has no dates, version or line numbers, so it
 * changes only when a string does.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type GetTextTranslations, po } from 'gettext-parser';
import { ROOT } from '../paths';
import { DOMAIN, PLACEHOLDER } from './calls';
import { catalogue, type Entry } from './catalogue';
import { readSources } from './sources';

export const TEMPLATE = `languages/${ DOMAIN }.pot`;

const PATH = join( ROOT, TEMPLATE );

function compile( entries: Entry[] ): Buffer {
	const translations: GetTextTranslations[ 'translations' ] = {};
	for ( const { text, context, plural, comments, files } of entries ) {
		( translations[ context ?? '' ] ??= {} )[ text ] = {
			msgctxt: context,
			msgid: text,
			msgid_plural: plural,
			msgstr: plural ? [ '', '' ] : [ '' ],
			comments: {
				extracted: comments.join( '\n' ),
				reference: files.join( '\n' ),
				// With this, a translator's editor checks that the placeholders are kept.
				flag: PLACEHOLDER.test( plural ?? text ) ? 'php-format' : '',
			},
		};
	}
	const headers = {
		'Project-Id-Version': 'Flyleaf',
		'MIME-Version': '1.0',
		'Content-Type': 'text/plain; charset=UTF-8',
		'Content-Transfer-Encoding': '8bit',
		'X-Domain': DOMAIN,
	};
	return po.compile(
		{ charset: 'utf-8', headers, translations },
		{ foldLength: 0 }
	);
}

/** Writes the template and gives the number of its entries. */
export function writeTemplate(): number {
	const entries = catalogue( readSources() );
	writeFileSync( PATH, compile( entries ) );
	return entries.length;
}

export function templateIsCurrent(): boolean {
	return (
		existsSync( PATH ) &&
		readFileSync( PATH ).equals( compile( catalogue( readSources() ) ) )
	);
}
