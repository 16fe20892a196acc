import { useBlockProps } from '@wordpress/block-editor';
import { getBlockType, store as blocksStore } from '@wordpress/blocks';
import { useDisabled } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';

import { useRatingSymbol } from '../../book/editor/use-rating-symbol';
import { useRendered } from '../../shared/use-rendered';
import { FilterSettings, type FilterEditProps } from './settings';

const ACTIVE_FILTERS = 'flyleaf/active-filters';

// The server's markup inside the editor's own wrapper, which the design controls style.
export function FilterEdit( props: FilterEditProps ) {
	const { name, attributes } = props;
	const { block, message } = usePreview( props );
	const isHidden = block === null;
	const blockProps = useBlockProps( {
		className: isHidden
			? 'flyleaf-hidden-note flyleaf-hidden-filter'
			: block?.className,
	} );
	const disabled = useDisabled();
	const title = useSelect(
		( select ) =>
			(
				select( blocksStore ).getActiveBlockVariation( name, {
					...attributes,
				} ) ?? getBlockType( name )
			)?.title,
		[ name, attributes ]
	);

	return (
		<>
			<FilterSettings { ...props } note={ noteFor( name, isHidden ) } />
			<div { ...blockProps }>
				{ block && (
					<div
						ref={ disabled }
						style={ { display: 'contents' } }
						dangerouslySetInnerHTML={ { __html: block.innerHTML } }
					/>
				) }
				{ isHidden &&
					sprintf(
						/* translators: %s: A block's name, such as "Genre Filter". */
						__( '%s (hidden)', 'flyleaf' ),
						title ?? ''
					) }
				{ message && <small>{ message }</small> }
			</div>
		</>
	);
}

// Says why visitors may not see a block.
function noteFor( name: string, isHidden: boolean ) {
	if ( name === ACTIVE_FILTERS ) {
		return __(
			'Visitors see this block only once they choose a filter. The rating shown here is an example.',
			'flyleaf'
		);
	}

	return isHidden
		? __(
				'Visitors do not see this block until the loop’s posts give it something to choose from.',
				'flyleaf'
			)
		: undefined;
}

// Fetches a block's markup for its loop from the server. A dropdown is open while its block is selected.
function usePreview( {
	name,
	attributes: { label, display, showCounts, taxonomy, limit },
	context: { query },
	isSelected,
}: FilterEditProps ): ReturnType< typeof useRendered > {
	// The editor has no archive to inherit, so the preview uses all posts.
	const previewQuery = {
		perPage: 1,
		...( query?.inherit ? { postType: 'post' } : query ),
	};
	const preview = useRendered(
		name,
		{ label, display, showCounts, taxonomy, limit, previewQuery },
		{
			'rating-symbol': useRatingSymbol().name,
			...( name === ACTIVE_FILTERS && { 'query-0-rating': '4' } ),
		}
	);

	preview.block
		?.querySelector( 'details[name]' )
		?.toggleAttribute( 'open', isSelected );

	// Active Filters is empty until a visitor chooses something, so its example shows only while it is being styled.
	return name === ACTIVE_FILTERS && ! isSelected
		? { block: null, message: '' }
		: preview;
}
