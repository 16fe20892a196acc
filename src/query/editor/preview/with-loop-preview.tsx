import {
	BlockContextProvider,
	store as blockEditorStore,
	useBlockProps,
} from '@wordpress/block-editor';
import { Spinner } from '@wordpress/components';
import { select as selectInEditor, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { addFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

import {
	wrapBlockEdit,
	type WithBlockEdit,
} from '../../../shared/wrap-block-edit';
import type { LoopQuery, LoopAttributes } from '../attributes';
import {
	getLoopPreview,
	PREVIEW_CONTEXT,
	type LoopPreview,
} from './loop-preview';
import type { LoopContext, Select } from './page-loops';

interface Props {
	name: string;
	clientId: string;
	attributes: LoopAttributes;
	context: LoopContext & {
		query?: LoopQuery;
		[ PREVIEW_CONTEXT ]?: LoopPreview;
	};
}

const USED_CONTEXT: Record< string, string[] > = {
	'core/query': [ 'postId', 'templateSlug' ],
	'core/post-template': [ PREVIEW_CONTEXT ],
	'core/query-pagination': [ PREVIEW_CONTEXT ],
	'core/search': [ PREVIEW_CONTEXT ],
};

function addContext( settings: { usesContext?: string[] }, name: string ) {
	if ( ! USED_CONTEXT[ name ] ) {
		return settings;
	}

	const used = [ ...( settings.usesContext ?? [] ), ...USED_CONTEXT[ name ] ];
	return { ...settings, usesContext: [ ...new Set( used ) ] };
}

// Gives a Post Template the query that the site will run. Only its context changes, so nothing is stored.
export function registerLoopPreview() {
	addFilter( 'blocks.registerBlockType', 'flyleaf/loop-preview', addContext );
	// Innermost, so that an empty Post Template keeps the panels of its block supports.
	wrapBlockEdit( 'core/query', LoopEdit, 0 );
	wrapBlockEdit( 'core/post-template', PostsEdit, 0 );
	wrapBlockEdit( 'core/query-pagination', PagesEdit, 0 );
}

function LoopEdit( { BlockEdit, ...props }: WithBlockEdit< Props > ) {
	const { clientId, attributes, context } = props;
	// A pattern's preview has a store of its own, but inherits the context of whatever is being edited.
	const isPattern =
		! selectInEditor( blockEditorStore ).getBlockName( clientId );
	// Serialised, so that an unchanged preview does not cause a render.
	const json = useSelect(
		( select ) => {
			const { query = {}, flyleafLoop: settings = {} } = attributes;

			return JSON.stringify(
				getLoopPreview(
					select as Select,
					{ clientId, query, settings },
					isPattern && ! query.inherit ? {} : context
				)
			);
		},
		[ clientId, attributes, context, isPattern ]
	);
	const provided = useMemo( () => {
		const preview: LoopPreview = JSON.parse( json );
		const postId = preview.samplePostId;

		return {
			[ PREVIEW_CONTEXT ]: preview,
			...( postId && { postId, postType: 'post' } ),
		};
	}, [ json ] );
	// Core's "Reload full page" dialog would open from a preview too, and its OK would choose that design.
	const shown = isPattern
		? { ...attributes, enhancedPagination: false }
		: attributes;

	return (
		<BlockContextProvider value={ provided }>
			<BlockEdit { ...props } attributes={ shown } />
		</BlockContextProvider>
	);
}

function PostsEdit( { BlockEdit, ...props }: WithBlockEdit< Props > ) {
	const { context } = props;
	const { query, isHidden } = context[ PREVIEW_CONTEXT ] ?? {
		query: context.query ?? {},
	};
	const previewContext = useMemo(
		() => ( { ...context, query } ),
		[ context, query ]
	);

	if ( ! query ) {
		return (
			<InPlaceOfPosts>
				<Spinner />
			</InPlaceOfPosts>
		);
	}

	return isHidden ? (
		<InPlaceOfPosts className="flyleaf-hidden-note">
			{ __(
				'There is nothing to list yet, so visitors do not see this loop.',
				'flyleaf'
			) }
		</InPlaceOfPosts>
	) : (
		<BlockEdit { ...props } context={ previewContext } />
	);
}

// Core always shows sample page links. The marker lets canvas.css hide them.
function PagesEdit( { BlockEdit, ...props }: WithBlockEdit< Props > ) {
	return (
		<>
			{ props.context[ PREVIEW_CONTEXT ]?.isOnePage && (
				<span hidden className="flyleaf-one-page" />
			) }
			<BlockEdit { ...props } />
		</>
	);
}

function InPlaceOfPosts( props: { className?: string; children: ReactNode } ) {
	return <p { ...useBlockProps( props ) } />;
}
