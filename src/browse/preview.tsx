import { useBlockProps } from '@wordpress/block-editor';

import { useRendered } from '../shared/use-rendered';

interface PreviewProps {
	name: string;
	/** Only the attributes that change the markup. The editor applies the design controls. */
	settings: object;
}

// Shows the server's markup inside the editor's wrapper, so that the design controls apply live.
export function Preview( { name, settings }: PreviewProps ) {
	const { block, message } = useRendered( name, settings );
	const blockProps = useBlockProps( { className: block?.className } );

	// Makes a click on a link select the block.
	for ( const child of block?.children ?? [] ) {
		child.toggleAttribute( 'inert', true );
	}

	return block ? (
		<div
			{ ...blockProps }
			dangerouslySetInnerHTML={ { __html: block.innerHTML } }
		/>
	) : (
		<div { ...blockProps }>
			<p>{ message }</p>
		</div>
	);
}
