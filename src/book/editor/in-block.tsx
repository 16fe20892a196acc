import {
	createPortal,
	useLayoutEffect,
	useRef,
	useState,
} from '@wordpress/element';
import type { ReactNode } from 'react';

// Puts a preview into the core block before it. Such a block has no slot, and replacing it would lose its controls.
export function InBlock( { children }: { children: ReactNode } ) {
	const markerRef = useRef< HTMLTemplateElement >( null );
	const [ block, setBlock ] = useState< Element | null >();

	// Core may replace the block's element, as when an image is added or removed.
	useLayoutEffect( () => {
		setBlock( markerRef.current?.previousElementSibling );
	}, [ children ] );

	return (
		<template ref={ markerRef }>
			{ block && createPortal( children, block ) }
		</template>
	);
}
