import { parse } from '@wordpress/blocks';
import { Button } from '@wordpress/components';
import { store as coreStore } from '@wordpress/core-data';
import { useDispatch, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';

const OUTLINE = 'flyleaf/post-review';

interface Pattern {
	name: string;
	content: string;
}

// Offers the review's outline while the post has no text, for someone who closed core's dialog of starter patterns or turned it off.
export function OutlineButton() {
	const content = useSelect(
		( select ) =>
			select( editorStore ).isEditedPostEmpty()
				? ( select( coreStore ).getBlockPatterns() as Pattern[] ).find(
						( { name } ) => name === OUTLINE
					)?.content
				: undefined,
		[]
	);
	const { resetBlocks, selectBlock } = useDispatch( 'core/block-editor' );

	function insert( markup: string ) {
		const blocks = parse( markup );
		resetBlocks( blocks );
		selectBlock( blocks[ 0 ]?.clientId );
	}

	return content ? (
		<Button
			size="compact"
			variant="secondary"
			onClick={ () => insert( content ) }
		>
			{ __( 'Add the review outline', 'flyleaf' ) }
		</Button>
	) : null;
}
