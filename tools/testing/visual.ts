import { copyFileSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { FAULTS, SCENARIOS } from '../../tests/visual/scenarios';
import { print } from '../cli';
import { ROOT } from '../paths';
import { Site } from '../site';
import { phpLiteral } from '../site/files';
import { compare, REFERENCES, type Picture } from './backstop';
import { NO_TESTS, type Tally } from './results';
import { runOnSite, type SuiteOptions } from './suites';

interface Result {
	passed: boolean;
	text: string;
}

function expectSame( { name, outcome, problem }: Picture ): Result {
	const passed = outcome === 'same';
	return { passed, text: passed ? name : `${ name }: ${ problem }` };
}

function approvePicture( picture: Picture ): Picture {
	if ( picture.outcome !== 'new' && picture.outcome !== 'different' ) {
		return picture;
	}
	mkdirSync( REFERENCES, { recursive: true } );
	copyFileSync( picture.file, join( REFERENCES, picture.name ) );
	print( `Approved ${ picture.name }: ${ picture.problem }` );
	return { ...picture, outcome: 'same' };
}

function removeOtherReferences( pictures: Picture[] ): void {
	readdirSync( REFERENCES )
		.filter( ( file ) => ! pictures.some( ( { name } ) => name === file ) )
		.forEach( ( file ) => rmSync( join( REFERENCES, file ) ) );
}

/**
 * Shows that the comparison can fail, by changing the theme a little.
 *
 * @param site     The site.
 * @param pictures Those of the unchanged theme.
 * @param folder   Where the new pictures go.
 */
async function expectFaultsCaught(
	site: Site,
	pictures: Picture[],
	folder: string
): Promise< Result[] > {
	const results: Result[] = [];
	for ( const fault of FAULTS ) {
		const scenario = SCENARIOS.find( ( s ) => s.label === fault.label );
		if ( ! scenario ) {
			throw new Error( `There is no scenario named ${ fault.label }.` );
		}
		// A picture that differs anyway would prove nothing.
		const controls = pictures.filter( ( p ) => p.label === fault.label );
		if (
			! controls.length ||
			controls.some( ( { outcome } ) => outcome !== 'same' )
		) {
			continue;
		}

		const path = `${ scenario.path }?fault=${ fault.name }`;
		const changed = await compare(
			site.url,
			[ { ...scenario, path } ],
			join( folder, fault.name )
		);
		results.push(
			...changed.map( ( { name, outcome, problem } ) => ( {
				passed: outcome === 'different',
				text: `${ name } notices a changed ${ fault.name }: ${ problem || 'it does not' }`,
			} ) )
		);
	}
	return results;
}

export async function visual( {
	filter = '',
	full,
	approve,
	artifacts,
}: SuiteOptions ): Promise< Tally > {
	const scenarios = SCENARIOS.filter(
		( scenario ) =>
			scenario.label.includes( filter ) && ( full || ! scenario.full )
	);
	if ( ! scenarios.length ) {
		return NO_TESTS;
	}

	const folder = join( artifacts, 'visual' );
	// Core's markup and styles change with each major release, so the references are of one.
	const site = await Site.create( { wp: '6.8', demo: false } );
	const results: Result[] = [];
	const isLogClean = await runOnSite( site, async () => {
		// The plugin comes first, because it dates the demo's files.
		site.addPlugin(
			`require ${ phpLiteral( join( ROOT, 'tests/visual/site.php' ) ) };`
		);
		await site.runFile( join( ROOT, 'tools/demo/seed.php' ) );
		await site.runFile( join( ROOT, 'tests/visual/content.php' ) );
		// The first page creates the menu, and three at once would each create one.
		await ( await fetch( site.url ) ).text();

		let pictures = await compare( site.url, scenarios, folder );
		if ( approve ) {
			pictures = pictures.map( approvePicture );
			if ( ! filter ) {
				removeOtherReferences( pictures );
			}
		}
		results.push( ...pictures.map( expectSame ) );
		if ( full ) {
			results.push(
				...( await expectFaultsCaught( site, pictures, folder ) )
			);
		}
		return 0;
	} );

	results.forEach( ( { passed, text } ) =>
		print( `  ${ passed ? '✓' : '✘' } ${ text }` )
	);
	const failed = results.filter( ( { passed } ) => ! passed ).length;
	if ( failed ) {
		print(
			`\nSee ${ relative( ROOT, folder ) }/report/index.html. If the change is intended: npm run test:visual:approve`
		);
	}
	return {
		passed: results.length - failed,
		failed: failed + ( isLogClean ? 0 : 1 ),
		skipped: 0,
	};
}
