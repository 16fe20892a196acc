import { useEffect, useRef } from '@wordpress/element';
import type { ReactNode } from 'react';

interface Props {
	title: string;
	children?: ReactNode;
	footer?: ReactNode;
}

// A step replaces the control that led to it, so its heading takes the focus and is read out.
export function Step( { title, children, footer }: Props ) {
	const headingRef = useRef< HTMLHeadingElement >( null );
	useEffect( () => headingRef.current?.focus(), [] );

	return (
		<div className="flyleaf-import__step">
			<h2 ref={ headingRef } tabIndex={ -1 }>
				{ title }
			</h2>
			{ children }
			{ footer && (
				<div className="flyleaf-import__footer">{ footer }</div>
			) }
		</div>
	);
}
