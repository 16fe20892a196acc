/**
 * Sets a linked title in a Query Loop as the site does. See post-titles.php.
 */
import { createHigherOrderComponent } from '@wordpress/compose';
import { useSelect } from '@wordpress/data';

import { readBook } from '../model/book';
import { splitPostTitle, titleHtml } from '../model/titles';
import type { BlockContext, BlockEditProps } from './block-edit-props';
import { getEditedPost, hasBook, isInLoop, type Select } from './edited-post';
import { bookFields } from './fields';
import { InBlock } from './in-block';
import { plainTitle } from './plain-text';

export const withTitlePreview = createHigherOrderComponent(
	( BlockEdit ) =>
		function WithTitlePreview( props: BlockEditProps ) {
			const isListed =
				props.name === 'core/post-title' &&
				!! props.attributes.isLink &&
				isInLoop( props.context );

			return (
				<>
					<BlockEdit { ...props } />
					{ isListed && <TitlePreview context={ props.context } /> }
				</>
			);
		},
	'withTitlePreview'
);

function TitlePreview( { context }: { context: BlockContext } ) {
	const html = useSelect(
		( select ) => {
			const post = getEditedPost( select as Select, context );
			const title = plainTitle( post?.title );
			const book = readBook( bookFields, post?.meta );

			return titleHtml(
				title,
				post && hasBook( post )
					? splitPostTitle(
							title,
							String( book.title ?? title ),
							String( book.series ?? '' )
						)
					: [ title, '' ]
			);
		},
		[ context ]
	);

	// A plain, short title needs no markup, and core's own is right.
	return html.includes( '<' ) ? (
		<InBlock>
			<span
				className="flyleaf-title-preview"
				dangerouslySetInnerHTML={ { __html: html } }
			/>
		</InBlock>
	) : null;
}
