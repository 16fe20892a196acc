import {
	BlockContextProvider,
	store as blockEditorStore,
	useBlockProps,
} from '@wordpress/block-editor';
import { Spinner } from '@wordpress/components';
import { createHigherOrderComponent } from '@wordpress/compose';
import { select as selectInEditor, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ComponentType, ReactNode } from 'react';

import type { LoopQuery } from '../loop-query';
import type { LoopAttributes } from '../loop-settings';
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

type WrapperProps = Props & { BlockEdit: ComponentType< Props > };

const USED_CONTEXT: Record< string, string[] > = {
	'core/query': [ 'postId', 'templateSlug' ],
	'core/post-template': [ PREVIEW_CONTEXT ],
	'core/query-pagination': [ PREVIEW_CONTEXT ],
	'core/search': [ PREVIEW_CONTEXT ],
};

export function addPreviewContext(
	settings: { usesContext?: string[] },
	name: string
) {
	if ( ! USED_CONTEXT[ name ] ) {
		return settings;
	}

	const used = [ ...( settings.usesContext ?? [] ), ...USED_CONTEXT[ name ] ];
	return { ...settings, usesContext: [ ...new Set( used ) ] };
}

/** Gives a Post Template the query that the site will run. Only its context changes, so nothing is stored. */
export const withLoopPreview = createHigherOrderComponent(
	( BlockEdit ) =>
		function WithLoopPreview( props: Props ) {
			switch ( props.name ) {
				case 'core/query':
					return <LoopEdit BlockEdit={ BlockEdit } { ...props } />;
				case 'core/post-template':
					return <PostsEdit BlockEdit={ BlockEdit } { ...props } />;
				case 'core/query-pagination':
					return <PagesEdit BlockEdit={ BlockEdit } { ...props } />;
				default:
					return <BlockEdit { ...props } />;
			}
		},
	'withLoopPreview'
);

function LoopEdit( { BlockEdit, ...props }: WrapperProps ) {
	const { clientId, attributes, context } = props;
	// Serialised, so that an unchanged preview does not cause a render.
	const json = useSelect(
		( select ) => {
			const { query = {}, flyleafLoop: settings = {} } = attributes;
			// A pattern's preview has a store of its own, but inherits the context of whatever is being edited.
			const isPattern =
				! selectInEditor( blockEditorStore ).getBlockName( clientId );

			return JSON.stringify(
				getLoopPreview(
					select as Select,
					{ clientId, query, settings },
					isPattern && ! query.inherit ? {} : context
				)
			);
		},
		[ clientId, attributes, context ]
	);
	const provided = useMemo( () => {
		const preview: LoopPreview = JSON.parse( json );
		const postId = preview.samplePostId;

		return {
			[ PREVIEW_CONTEXT ]: preview,
			...( postId && { postId, postType: 'post' } ),
		};
	}, [ json ] );

	return (
		<BlockContextProvider value={ provided }>
			<BlockEdit { ...props } />
		</BlockContextProvider>
	);
}

function PostsEdit( { BlockEdit, ...props }: WrapperProps ) {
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
function PagesEdit( { BlockEdit, ...props }: WrapperProps ) {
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
