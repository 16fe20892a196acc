/**
 * Replaces registered patterns with versions that fit the selection.
 *
 * Core has no filter for that. It lists the editor's additional patterns first, and drops a later one of the same name.
 */
import { parse } from '@wordpress/blocks';
import { store as coreStore } from '@wordpress/core-data';
import { useDispatch, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useEffect, useMemo } from '@wordpress/element';

import { hasBookAtSelection } from '../../book/editor/book-scope';
import { needsBook } from './needs-book';
import { fillDesign, getPartContent } from './part-designs';

interface Pattern {
	name: string;
	content: string;
	inserter?: boolean;
	blockTypes?: string[];
	isOverride?: true;
}

const SETTING = '__experimentalAdditionalBlockPatterns';

const NONE: Pattern[] = [];

export function PatternOverrides() {
	const { area, menu, socialLinks } = useSelect( getPartContent, [] );
	const hasBook = useSelect( hasBookAtSelection, [] );
	const isNeeded = !! area || ! hasBook;
	const patterns = useSelect(
		( select ) =>
			isNeeded
				? ( select( coreStore ).getBlockPatterns() as Pattern[] )
				: NONE,
		[ isNeeded ]
	);

	const designs = useMemo(
		() =>
			patterns
				.filter( ( { blockTypes } ) =>
					blockTypes?.includes( `core/template-part/${ area }` )
				)
				.map( ( design ) => ( {
					...design,
					content: fillDesign( design.content, {
						menu,
						socialLinks,
					} ),
				} ) ),
		[ patterns, area, menu, socialLinks ]
	);
	const hidden = useMemo(
		() =>
			patterns
				.filter( isBookPattern )
				.map( ( pattern ) => ( { ...pattern, inserter: false } ) ),
		[ patterns ]
	);

	useOverrides(
		useMemo(
			() => ( hasBook ? designs : [ ...designs, ...hidden ] ),
			[ hasBook, designs, hidden ]
		)
	);

	return null;
}

const verdicts = new WeakMap< Pattern, boolean >();

// Parsing is slow, so only the theme's own are looked at, and once each.
function isBookPattern( pattern: Pattern ): boolean {
	const { name, inserter = true, content } = pattern;
	if (
		inserter &&
		name.startsWith( 'flyleaf/' ) &&
		! verdicts.has( pattern )
	) {
		verdicts.set( pattern, parse( content ).some( needsBook ) );
	}

	return !! verdicts.get( pattern );
}

// Keeps them in the setting, which the Site Editor resets on its way to another template.
function useOverrides( patterns: Pattern[] ) {
	const { updateEditorSettings } = useDispatch( editorStore );
	const current = useSelect( ( select ) => {
		const settings = select( editorStore ).getEditorSettings();
		return ( settings as Record< string, Pattern[] > )[ SETTING ] ?? NONE;
	}, [] );
	const overrides = useMemo(
		() => patterns.map( ( each ) => ( { ...each, isOverride: true } ) ),
		[ patterns ]
	);

	useEffect( () => {
		const others = current.filter( ( { isOverride } ) => ! isOverride );
		const wanted = [ ...overrides, ...others ];
		if (
			wanted.length !== current.length ||
			wanted.some( ( pattern, index ) => pattern !== current[ index ] )
		) {
			void updateEditorSettings( { [ SETTING ]: wanted } );
		}
	}, [ current, overrides, updateEditorSettings ] );
}
