import apiFetch from '@wordpress/api-fetch';
import { useBlockProps } from '@wordpress/block-editor';
import { useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

interface PreviewProps {
	name: string;
	className: string;
	/** The attributes that change the markup, so not those of the design controls. */
	settings: object;
}

/** Merges the steps of a slider being dragged. */
const DELAY = 200;

// The server's markup inside the editor's own wrapper, which the design controls style.
export function Preview( { name, className, settings }: PreviewProps ) {
	const [ answer, setAnswer ] = useState< Element | Error | null >( null );
	const blockProps = useBlockProps( { className } );
	const body = JSON.stringify( { attributes: settings } );

	useEffect( () => {
		let isCurrent = true;
		const timer = setTimeout( async () => {
			const result = await apiFetch< { rendered: string } >( {
				path: `/wp/v2/block-renderer/${ name }?context=edit`,
				method: 'POST',
				headers: { 'Content-Type': 'application/json' },
				body,
			} ).then(
				( { rendered } ) => inertBlock( rendered ),
				() =>
					new Error(
						__( 'The preview could not be loaded.', 'flyleaf' )
					)
			);
			if ( isCurrent ) {
				setAnswer( result );
			}
		}, DELAY );

		return () => {
			isCurrent = false;
			clearTimeout( timer );
		};
	}, [ name, body ] );

	if ( ! answer || answer instanceof Error ) {
		return (
			<div { ...blockProps }>
				<p>{ answer?.message ?? __( 'Loading…', 'flyleaf' ) }</p>
			</div>
		);
	}

	return (
		<div
			{ ...blockProps }
			dangerouslySetInnerHTML={ { __html: answer.innerHTML } }
		/>
	);
}

// A click on a link in the preview selects the block.
function inertBlock( html: string ) {
	const block = new DOMParser().parseFromString( html, 'text/html' ).body
		.firstElementChild;
	for ( const child of Array.from( block?.children ?? [] ) ) {
		child.toggleAttribute( 'inert', true );
	}

	return block;
}
