import { Button } from '@wordpress/components';
import type { ComponentProps, ReactNode } from 'react';

interface Props {
	title: string;
	text: ReactNode;
	button?: ComponentProps< typeof Button > | false;
	children?: ReactNode;
}

// One item in the list of next steps.
export function NextStep( { title, text, button, children }: Props ) {
	return (
		<li className="flyleaf-next-step">
			<div>
				<strong>{ title }</strong>
				<p>{ text }</p>
			</div>
			{ button && (
				<Button size="compact" variant="secondary" { ...button } />
			) }
			{ children }
		</li>
	);
}
