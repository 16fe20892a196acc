import { useBlockProps } from '@wordpress/block-editor';

import { useRendered } from '../../shared/use-rendered';

interface PreviewProps {
	name: string;
	className: string;
	/** The attributes that change the markup, so not those of the design controls. */
	settings: object;
}

// The server's markup inside the editor's own wrapper, which the design controls style.
export function Preview( { name, className, settings }: PreviewProps ) {
	const { block, message } = useRendered( name, settings );
	const blockProps = useBlockProps( { className } );

	if ( ! block ) {
		return (
			<div { ...blockProps }>
				<p>{ message }</p>
			</div>
		);
	}

	// A click on a link in the preview selects the block.
	for ( const child of Array.from( block.children ) ) {
		child.toggleAttribute( 'inert', true );
	}

	return (
		<div
			{ ...blockProps }
			dangerouslySetInnerHTML={ { __html: block.innerHTML } }
		/>
	);
}
